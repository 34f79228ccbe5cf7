<#assign draft = lot?? && !lot.closed().isPresent()>
<!DOCTYPE html>
<html dir="ltr" lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="oledqa">
<#-- The browser itself refuses every outside request, and every script but those below. -->
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'; style-src data: 'unsafe-inline'; img-src data:; font-src data:; connect-src data:; base-uri 'none'; form-action 'none'">
<title><#if simulated gt 0>SIMULATED: </#if><#if lot??>${lot.id()}: </#if>oledqa report</title>
<link rel="icon" href="data:,">
<#list styles as style>
<link rel="stylesheet" href="data:text/css;base64,${style?no_esc}">
</#list>
</head>
<body data-tabs="${tabs?join(' ')}" data-trend="${trend?c}"<#if lot??> data-lot="true"</#if>>
<#if simulated gt 0>
<div id="simulated" role="note">
  <strong>SIMULATED</strong>
  <#if simulated == units>
  These results come from the emulator. No real module was tested.
  <#if draft><strong class="qa-draft">DRAFT</strong> The lot is still open.</#if>
  <#else>
  The emulator stood in for ${simulated} of these ${units} units. The trend leaves it out.
  </#if>
</div>
<#elseif draft>
<div id="draft" role="note"><strong>DRAFT</strong> ${lot.id()} is still open. No decision has been made.</div>
</#if>
<noscript>This report needs JavaScript. <#if lot??>The <a href="certificate.html">certificate</a> does not.<#else>The same results are in results.json.</#if></noscript>
<div id="alert"></div>
<div id="content"><span class="spinner"><span class="spinner__circle"></span></span></div>
<div id="popup"></div>
<script nonce="${nonce}">
window.reportData = {
<#list files as name, content>
"${name}": "${content?no_esc}",
</#list>
};
</script>
<#list scripts as script>
<script nonce="${nonce}" src="data:text/javascript;base64,${script?no_esc}"></script>
</#list>
</body>
</html>
