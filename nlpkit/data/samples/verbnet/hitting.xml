<!-- Model-written in VerbNet's format. It is not one of VerbNet's classes. -->
<VNCLASS ID="hitting-4">
  <MEMBERS>
    <MEMBER name="bang"/>
    <MEMBER name="tap"/>
    <MEMBER name="thump"/>
  </MEMBERS>
  <THEMROLES>
    <THEMROLE type="Agent"><SELRESTRS><SELRESTR Value="+" type="animate"/></SELRESTRS></THEMROLE>
    <THEMROLE type="Patient"><SELRESTRS><SELRESTR Value="+" type="concrete"/></SELRESTRS></THEMROLE>
    <THEMROLE type="Instrument"><SELRESTRS><SELRESTR Value="+" type="concrete"/></SELRESTRS></THEMROLE>
  </THEMROLES>
  <FRAMES>
    <FRAME>
      <DESCRIPTION primary="NP V NP"/>
      <EXAMPLES><EXAMPLE>The drummer tapped the table.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Patient"/></SYNTAX>
      <SEMANTICS>
        <PRED value="contact"><ARGS><ARG type="ThemRole" value="Agent"/><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP V NP PP.instrument"/>
      <EXAMPLES><EXAMPLE>The drummer tapped the table with a fork.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Patient"/><PREP value="with"/><NP value="Instrument"/></SYNTAX>
      <SEMANTICS>
        <PRED value="contact"><ARGS><ARG type="ThemRole" value="Instrument"/><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP V PP"/>
      <EXAMPLES><EXAMPLE>The drummer tapped at the door.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><PREP value="at"/><NP value="Patient"/></SYNTAX>
      <SEMANTICS>
        <PRED value="try"><ARGS><ARG type="ThemRole" value="Agent"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
  </FRAMES>
  <SUBCLASSES>
    <VNSUBCLASS ID="hitting-4-1">
      <MEMBERS>
        <MEMBER name="hit"/>
        <MEMBER name="strike"/>
      </MEMBERS>
      <THEMROLES>
        <THEMROLE type="Instrument"><SELRESTRS><SELRESTR Value="+" type="solid"/></SELRESTRS></THEMROLE>
      </THEMROLES>
      <FRAMES>
        <FRAME>
          <DESCRIPTION primary="NP.instrument V NP"/>
          <EXAMPLES><EXAMPLE>A branch hit the roof.</EXAMPLE></EXAMPLES>
          <SYNTAX><NP value="Instrument"/><VERB/><NP value="Patient"/></SYNTAX>
          <SEMANTICS>
            <PRED value="contact"><ARGS><ARG type="ThemRole" value="Instrument"/><ARG type="ThemRole" value="Patient"/></ARGS></PRED>
          </SEMANTICS>
        </FRAME>
      </FRAMES>
    </VNSUBCLASS>
  </SUBCLASSES>
</VNCLASS>
