<!-- Model-written in VerbNet's format. It is not one of VerbNet's classes. -->
<VNCLASS ID="breaking-2">
  <MEMBERS>
    <MEMBER name="break"/>
    <MEMBER name="crack"/>
    <MEMBER name="shatter"/>
    <MEMBER name="snap"/>
    <MEMBER name="tear"/>
  </MEMBERS>
  <THEMROLES>
    <THEMROLE type="Agent"><SELRESTRS><SELRESTR Value="+" type="animate"/></SELRESTRS></THEMROLE>
    <THEMROLE type="Patient"><SELRESTRS><SELRESTR Value="+" type="solid"/></SELRESTRS></THEMROLE>
    <THEMROLE type="Instrument"><SELRESTRS><SELRESTR Value="+" type="solid"/></SELRESTRS></THEMROLE>
  </THEMROLES>
  <FRAMES>
    <FRAME>
      <DESCRIPTION primary="NP V NP"/>
      <EXAMPLES><EXAMPLE>The cook broke a plate.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Patient"/></SYNTAX>
      <SEMANTICS>
        <PRED value="cause"><ARGS><ARG type="ThemRole" value="Agent"/></ARGS></PRED>
        <PRED bool="!" value="whole"><ARGS><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP V NP PP.instrument"/>
      <EXAMPLES><EXAMPLE>The cook broke the ice with a spoon.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Patient"/><PREP value="with"/><NP value="Instrument"/></SYNTAX>
      <SEMANTICS>
        <PRED value="cause"><ARGS><ARG type="ThemRole" value="Agent"/></ARGS></PRED>
        <PRED bool="!" value="whole"><ARGS><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
        <PRED value="use"><ARGS><ARG type="ThemRole" value="Agent"/><ARG type="ThemRole" value="Instrument"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP.instrument V NP"/>
      <EXAMPLES><EXAMPLE>A hailstone broke the skylight.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Instrument"/><VERB/><NP value="Patient"/></SYNTAX>
      <SEMANTICS>
        <PRED value="contact"><ARGS><ARG type="ThemRole" value="Instrument"/><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
        <PRED bool="!" value="whole"><ARGS><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP.patient V"/>
      <EXAMPLES><EXAMPLE>The plate broke.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Patient"/><VERB/></SYNTAX>
      <SEMANTICS>
        <PRED bool="!" value="whole"><ARGS><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
  </FRAMES>
</VNCLASS>
