<#-- styles and scripts name files beside this one. They are written into the page, which may request nothing. -->
<#macro page title styles=[] scripts=[]>
<!DOCTYPE html>
<html lang="${.lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'<#if scripts?has_content>; script-src 'unsafe-inline'</#if>">
<title>${title}</title>
<style>
<#include "style.css" parse=false>
<#list styles as style><#include style parse=false></#list>
</style>
</head>
<body>
<main>
<#nested>
</main>
<#list scripts as script><script><#include script parse=false></script></#list>
</body>
</html>
</#macro>

<#macro status of><span class="status ${of.status.name()?c_lower_case}">${t("status." + of.status.name())}</span></#macro>

<#macro score of>${of.score} / ${of.maxScore}</#macro>

<#macro bar of><svg class="bar" aria-hidden="true"><rect width="100%" height="100%"/><#if of.maxScore gt 0><rect class="earned" width="${(100 * of.score / of.maxScore)?round?c}%" height="100%"/></#if></svg></#macro>
