<!-- Model-written in VerbNet's format. It is not one of VerbNet's classes. -->
<VNCLASS ID="loading-5">
  <MEMBERS>
    <MEMBER name="load"/>
    <MEMBER name="pack"/>
    <MEMBER name="spray"/>
    <MEMBER name="smear"/>
  </MEMBERS>
  <THEMROLES>
    <THEMROLE type="Agent"><SELRESTRS><SELRESTR Value="+" type="animate"/></SELRESTRS></THEMROLE>
    <THEMROLE type="Theme"><SELRESTRS><SELRESTR Value="+" type="concrete"/></SELRESTRS></THEMROLE>
    <THEMROLE type="Destination"><SELRESTRS logic="or"><SELRESTR Value="+" type="concrete"/><SELRESTR Value="+" type="location"/></SELRESTRS></THEMROLE>
  </THEMROLES>
  <FRAMES>
    <FRAME>
      <DESCRIPTION primary="NP V NP PP.destination"/>
      <EXAMPLES><EXAMPLE>We loaded maize onto the lorry.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Theme"/><PREP value="onto into"/><NP value="Destination"/></SYNTAX>
      <SEMANTICS>
        <PRED value="at"><ARGS><ARG type="ThemRole" value="Theme"/><ARG type="ThemRole" value="Destination"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP V NP PP.theme"/>
      <EXAMPLES><EXAMPLE>We loaded the lorry with maize.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Destination"/><PREP value="with"/><NP value="Theme"/></SYNTAX>
      <SEMANTICS>
        <PRED value="at"><ARGS><ARG type="ThemRole" value="Theme"/><ARG type="ThemRole" value="Destination"/></ARGS></PRED>
        <PRED value="full"><ARGS><ARG type="ThemRole" value="Destination"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
  </FRAMES>
</VNCLASS>
