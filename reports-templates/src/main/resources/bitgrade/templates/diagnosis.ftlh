<#import "listing.ftlh" as l>

<#macro suspects list>
<#list list>
<h4>${t("suspects")}</h4>
<ol class="suspects">
<#items as suspect>
<li><p class="message"><code><b>${suspect.file()}:${suspect.line()?c}</b></code> ${suspect.reason()}</p>
<#if suspect.excerpt()??><#if suspect?is_first><@l.listing of=suspect.excerpt() marked=[suspect.line()]/><#else><#list suspect.excerpt().lines()?filter(line -> line.number() == suspect.line()) as line><pre>${line.text()?trim}</pre></#list></#if></#if></li>
</#items>
</ol>
</#list>
</#macro>

<#-- The table is the whole trace; report.js makes a stepper of it. -->
<#macro trace example open>
<#list example.trace>
<details class="trace"<#if open> open</#if>>
<summary>${t("trace")}</summary>
<div class="stepper" hidden>
<p><#list ["first", "back", "forward", "last"] as move><button type="button" data-move="${move}">${t("trace." + move)}</button> </#list><span role="status" data-text="${t("trace.position")}"></span></p>
<p class="quiet">${t("trace.keys")}</p>
</div>
<#list example.listings>
<div class="source" tabindex="0" role="group" aria-label="${t("trace.source")}">
<#items as each><#if each?is_first || each.file() != example.listings[each?index - 1].file()><p><code><b>${each.file()}</b></code></p></#if><@l.listing each/></#items>
</div>
</#list>
<div class="state" role="group" aria-label="${t("trace.variables")}" aria-live="polite" hidden></div>
<div class="steps" tabindex="0" role="group" aria-label="${t("trace")}">
<table>
<thead><tr><#list ["step", "method", "line", "changes"] as column><th scope="col">${t("trace." + column)}</th></#list></tr></thead>
<tbody>
<#items as step>
<tr data-file="${step.file()}" data-depth="${step.depth()?c}"><td>${step?counter?c}</td><td>${""?left_pad(2 * [step.depth(), 8]?min, "· ")}<code>${step.method()}</code></td><td>${step.line()?c}</td><td><#if step.folded() gt 0><p class="quiet">${t("trace.folded", step.folded()?c)}</p></#if><#list step.variables() as variable><p><code><var>${variable.name()}</var> = <samp>${variable.value()}</samp></code></p></#list></td></tr>
</#items>
</tbody>
</table>
</div>
</details>
</#list>
</#macro>
