<#import "page.ftlh" as p>

<#-- An exercise's line, which opens on its checks. -->
<#macro exercise of>
<details id="${of.id}">
<summary><span class="row"><span class="name">${of.title}</span> <#if of.leftForFinal()><span class="status skipped">${t("status.deferred")}</span><#else><@p.status of/> <span class="number"><@p.score of/></span></#if></span></summary>
<#if of.solution??><p class="quiet">${t("solution", of.solution)}</p></#if>
<ul class="checks">
<#list of.checks?filter(each -> !each.leftForFinal()) as check>
<#local number = advice.numberOf(of.id, check.id)>
<li class="row"><span class="name">${check.name}<#if number gt 0> <a href="#fix_${number?c}">${t("see", number?c)}</a></#if></span> <@p.status check/> <span class="number"><@p.score check/></span></li>
</#list>
</ul>
<#if of.statement??><details class="statement"><summary>${t("statement")}</summary><div>${markdown(of.statement)}</div></details></#if>
</details>
</#macro>
