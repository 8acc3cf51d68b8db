<!-- Model-written in VerbNet's format. It is not one of VerbNet's classes. -->
<VNCLASS ID="giving-1">
  <MEMBERS>
    <MEMBER name="lend"/>
    <MEMBER name="hand"/>
    <MEMBER name="pass"/>
  </MEMBERS>
  <THEMROLES>
    <THEMROLE type="Agent"><SELRESTRS logic="or"><SELRESTR Value="+" type="animate"/><SELRESTR Value="+" type="organization"/></SELRESTRS></THEMROLE>
    <THEMROLE type="Theme"/>
    <THEMROLE type="Recipient"><SELRESTRS logic="or"><SELRESTR Value="+" type="animate"/><SELRESTR Value="+" type="organization"/></SELRESTRS></THEMROLE>
  </THEMROLES>
  <FRAMES>
    <FRAME>
      <DESCRIPTION primary="NP V NP PP.recipient"/>
      <EXAMPLES><EXAMPLE>Asha lent her notes to Ravi.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Theme"/><PREP value="to"/><NP value="Recipient"/></SYNTAX>
      <SEMANTICS>
        <PRED value="transfer"><ARGS><ARG type="ThemRole" value="Agent"/><ARG type="ThemRole" value="Theme"/><ARG type="ThemRole" value="Recipient"/></ARGS></PRED>
        <PRED value="has"><ARGS><ARG type="ThemRole" value="Recipient"/><ARG type="ThemRole" value="Theme"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
    <FRAME>
      <DESCRIPTION primary="NP V NP NP"/>
      <EXAMPLES><EXAMPLE>Asha lent Ravi her notes.</EXAMPLE></EXAMPLES>
      <SYNTAX><NP value="Agent"/><VERB/><NP value="Recipient"/><NP value="Theme"/></SYNTAX>
      <SEMANTICS>
        <PRED value="transfer"><ARGS><ARG type="ThemRole" value="Agent"/><ARG type="ThemRole" value="Theme"/><ARG type="ThemRole" value="Recipient"/></ARGS></PRED>
        <PRED value="has"><ARGS><ARG type="ThemRole" value="Recipient"/><ARG type="ThemRole" value="Theme"/></ARGS></PRED>
      </SEMANTICS>
    </FRAME>
  </FRAMES>
  <SUBCLASSES>
    <VNSUBCLASS ID="giving-1-1">
      <MEMBERS>
        <MEMBER name="give"/>
        <MEMBER name="sell"/>
        <MEMBER name="rent"/>
      </MEMBERS>
      <THEMROLES>
        <THEMROLE type="Asset"/>
      </THEMROLES>
      <FRAMES>
        <FRAME>
          <DESCRIPTION primary="NP V NP PP.asset"/>
          <EXAMPLES><EXAMPLE>Chikondi sold the goat for a good price.</EXAMPLE></EXAMPLES>
          <SYNTAX><NP value="Agent"/><VERB/><NP value="Theme"/><PREP value="for"/><NP value="Asset"/></SYNTAX>
          <SEMANTICS>
            <PRED bool="!" value="has"><ARGS><ARG type="ThemRole" value="Agent"/><ARG type="ThemRole" value="Theme"/></ARGS></PRED>
            <PRED value="has"><ARGS><ARG type="ThemRole" value="Agent"/><ARG type="ThemRole" value="Asset"/></ARGS></PRED>
          </SEMANTICS>
        </FRAME>
      </FRAMES>
    </VNSUBCLASS>
  </SUBCLASSES>
</VNCLASS>
