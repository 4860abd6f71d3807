<#macro date iso><time datetime="${iso}">${iso?replace("T", " ")?replace(r"(\.\d+)?([-+]\d\d:\d\d)$", " UTC$2", "r")?replace(r"(\.\d+)?Z$", " UTC", "r")}</time></#macro>

<#macro origin result>
<#if result.origin?? || result.timing.submitted?? || result.timing.deadline??>
<dl>
<#if result.origin??>
<#local from = result.origin>
<dt>${t("platform." + from.platform.name())}</dt><dd>${from.name}<#if from.id?? && from.id != from.name> (${from.id})</#if></dd>
<#if from.people?size gt 1><dt>${t("members")}</dt><dd><#list from.people as person>${person.name?has_content?then(person.name, person.id!)}<#sep>; </#list></dd></#if>
<#if from.attempts gt 1><dt>${t("attempts")}</dt><dd>${t("latestAttempt", from.attempts?c)}</dd></#if>
<#if from.commit??><dt>${t("commit")}</dt><dd><code>${from.commit}</code></dd></#if>
<#if from.late><dt>${t("adjustment.LATE")}</dt><dd>${t("markedLate")}</dd></#if>
</#if>
<#if result.timing.submitted??><dt>${t("submitted")}</dt><dd><@date result.timing.submitted/></dd></#if>
<#if result.timing.deadline??><dt>${t("deadline")}</dt><dd><@date result.timing.deadline/></dd></#if>
</dl>
</#if>
</#macro>

<#macro adjustment of><b>${t("adjustment." + of.kind.name())}<#if of.points != 0> <#if of.points gt 0>+</#if>${of.points}</#if></b> ${of.reason}</#macro>

<#macro adjustments result>
<#list result.adjustments>
<section class="notes">
<h2>${t("adjustments")}</h2>
<p>${t("adjusted", "${result.earned()}", "${result.score}")}</p>
<ul><#items as one><li class="message"><@adjustment one/></li></#items></ul>
</section>
</#list>
</#macro>

<#macro notes result><#list result.notes><ul><#items as note><li class="message">${note}</li></#items></ul></#list></#macro>

<#macro leftOut result>
<#list result.leftOut>
<details><summary>${t("leftOut", result.leftOut?size?c)}</summary>
<ul><#items as skipped><li><code>${skipped.file}</code> (${t("leftOut." + skipped.reason.name())})</li></#items></ul>
</details>
</#list>
</#macro>
