<#import "page.ftlh" as p>

<#macro item check>
<li>
<p class="row"><@p.status check/> <span>${check.name}</span> <span class="number quiet"><@p.score check/></span></p>
<#if check.message??><p class="message">${check.message}</p></#if>
<#if check.hint??><p class="hint">${t("labelled", t("hint"), check.hint)}</p></#if>
<#if check.counterexample??><@counterexample check.counterexample/></#if>
<#if check.growth?? && check.status.name() == "FAILED"><@growth check.growth/></#if>
</li>
</#macro>

<#macro counterexample example>
<dl>
<#list example.earlierCalls as call><@field "after">${call}</@field></#list>
<@field "call">${example.call}</@field>
<#if example.expected??><@field "expected">${example.expected}</@field></#if>
<@field "actual">${example.actual}</@field>
<#list example.frames><@field "where"><#items as frame>${frame.method} (${frame.file}<#if frame.line gt 0>:${frame.line}</#if>)<#sep>${"\n"}</#items></@field></#list>
<#if example.output??><@field "output">${example.output}</@field></#if>
<#if example.java??><@field "java">${example.java}</@field></#if>
</dl>
</#macro>

<#macro field label><dt>${t(label)}</dt><dd><pre><#nested></pre></dd></#macro>

<#macro growth curve>
<p>${t("growth", "${curve.exponent}", curve.bound, "${curve.allowedExponent}")}</p>
<table>
<tr><th scope="row">${t("size")}</th><#list curve.points as point><td class="number">${point.size}</td></#list></tr>
<tr><th scope="row">${t("steps")}</th><#list curve.points as point><td class="number">${point.steps}</td></#list></tr>
</table>
</#macro>
