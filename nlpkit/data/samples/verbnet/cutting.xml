<!-- Model-written in VerbNet's format. It is not one of VerbNet's classes. -->
<VNCLASS ID="cutting-3">
  <MEMBERS>
    <MEMBER name="cut"/>
    <MEMBER name="hack"/>
    <MEMBER name="saw"/>
    <MEMBER name="scratch"/>
  </MEMBERS>
  <THEMROLES>
    <THEMROLE type="Agent"><SELRESTRS><SELRESTR Value="+" type="animate"/></SELRESTRS></THEMROLE>
    <THEMROLE type="Patient"><SELRESTRS><SELRESTR Value="+" type="concrete"/></SELRESTRS></THEMROLE>
    <THEMROLE type="Instrument"><SELRESTRS><SELRESTR Value="+" type="concrete"/></SELRESTRS></THEMROLE>
  </THEMROLES>
  <FRAMES>
    <FRAME>
      <DESCRIPTION primary="NP V NP"/>
      <EXAMPLES><EXAMPLE>The sailor cut the rope.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Patient"/></SYNTAX>
      <SEMANTICS>
        <PRED value="contact"><ARGS><ARG type="ThemRole" value="Agent"/><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
        <PRED bool="!" value="whole"><ARGS><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP V NP PP.instrument"/>
      <EXAMPLES><EXAMPLE>The sailor cut the rope with a razor.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Patient"/><PREP value="with"/><NP value="Instrument"/></SYNTAX>
      <SEMANTICS>
        <PRED value="contact"><ARGS><ARG type="ThemRole" value="Agent"/><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
        <PRED bool="!" value="whole"><ARGS><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
        <PRED value="use"><ARGS><ARG type="ThemRole" value="Agent"/><ARG type="ThemRole" value="Instrument"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP V PP"/>
      <EXAMPLES><EXAMPLE>The sailor cut at the rope.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><PREP value="at"/><NP value="Patient"/></SYNTAX>
      <SEMANTICS>
        <PRED value="try"><ARGS><ARG type="ThemRole" value="Agent"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP.patient V ADV"/>
      <EXAMPLES><EXAMPLE>Wet rope cuts badly.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Patient"/><VERB/><ADV/></SYNTAX>
      <SEMANTICS>
        <PRED value="property"><ARGS><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
  </FRAMES>
</VNCLASS>
