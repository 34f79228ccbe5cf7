<#if unit.simulated()>
<p><strong>SIMULATED.</strong> This says nothing about a real module.</p>
</#if>
<#if check.waiver()??>
<p>This check was ${check.waiver().describe()}</p>
</#if>
<#if check.outcome() == "pass" && check.message()?has_content>
<p>${check.message()?cap_first}.</p>
</#if>
<#-- A stock Allure lacks our style sheet, and would run the table's figures together. -->
<#assign details><#include "check.ftlh"></#assign>
${details?markup_string?replace('<table ', '<table border="1" cellpadding="4" ')?no_esc}
<dl>
  <dt>Bench<dd>${unit.bench()}
  <#if unit.notes()?has_content>
  <dt>Notes on the unit<#list unit.notes() as note><dd>${note}</#list>
  </#if>
</dl>
