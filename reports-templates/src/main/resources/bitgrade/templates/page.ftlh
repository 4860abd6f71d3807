<#macro page title>
<!DOCTYPE html>
<html lang="${.lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>
<#include "style.css" parse=false>
</style>
</head>
<body>
<main>
<#nested>
</main>
</body>
</html>
</#macro>

<#macro status of><span class="status ${of.status.name()?c_lower_case}">${t("status." + of.status.name())}</span></#macro>

<#macro score of>${of.score} / ${of.maxScore}</#macro>
