<#import "growth.ftlh" as g>
<#import "figures.ftlh" as d>
<#import "diagnosis.ftlh" as diagnosis>

<#-- One cause of lost points. -->
<#macro card fix number first=false>
<#local check = fix.lead.check>
<section class="card<#if first> first</#if>" id="fix_${number?c}">
<p class="row quiet"><span><#list fix.exercises() as exercise>${exercise.title}<#sep> · </#list></span> <b class="number cost"><@points fix.points()/></b></p>
<h3><span class="count">${number?c}</span> ${t(fix.heading(), fix.subject())}</h3>
<#list fix.obstacles() as obstacle><p class="message">${obstacle}</p></#list>
<#list fix.errors() as excerpt>
<p class="message"><@place excerpt.error/> ${excerpt.error.message}</p>
<#if excerpt.error.excerpt?has_content><pre class="caret"><@marked excerpt.line/></pre></#if>
</#list>
<#if fix.kind.name() == "UNWRITTEN">
<p>${t("unwritten")}</p>
<@stack fix.stack()/>
<#elseif fix.kind.name() == "FAULT">
<#if check.message??><p class="message">${check.message}</p></#if>
<#if check.counterexample??><@call check.counterexample fix.comparison()/></#if>
<#if check.hint??><p class="hint"><b>${t("labelled", t("hint"), "")}</b>${check.hint}</p></#if>
<@diagnosis.suspects fix.suspects()/>
<#if check.counterexample??><@evidence check.counterexample fix.stack() first/></#if>
<#if fix.otherHint()??>
<h4>${t("otherCall")}</h4><pre>${fix.otherHint().call()}</pre>
<p class="hint"><b>${t("labelled", t("hint"), "")}</b>${fix.otherHint().hint()}</p>
</#if>
<#if fix.plot()??><@g.growth check.growth fix.plot()/></#if>
</#if>
<#if fix.lead.exercise.ran()><@costs fix/></#if>
</section>
</#macro>

<#macro call example comparison>
<dl class="call">
<#list example.earlierCalls><@field "after"><#items as earlier>${earlier}<#sep>${"\n"}</#items></@field></#list>
<@field "call">${example.call}</@field>
<#if comparison.expected??><@field example.othersAreRight?then("oneRight", "expected")><@marked comparison.expected/></@field></#if>
<#if example.actual?has_content><@field "actual"><@marked comparison.actual/></@field></#if>
</dl>
</#macro>

<#macro evidence example runs open=false>
<#if example.test??><@test example.test/></#if>
<@d.figures example.figures/>
<@stack runs/>
<@diagnosis.trace example open/>
<#if example.output??><h4>${t("output")}</h4><pre>${"\n"}${example.output}</pre></#if>
<#if example.java??><h4>${t("java")}</h4><pre class="paste">${example.java}</pre></#if>
</#macro>

<#macro test excerpt>
<h4>${t("test")}</h4>
<p><@place excerpt/> <span class="quiet">${excerpt.name}</span></p>
<pre><#list excerpt.source?split("\n") as line><#if excerpt.firstLine + line?index == excerpt.line><mark>${line}</mark><#else>${line}</#if><#sep>${"\n"}</#list></pre>
</#macro>

<#macro stack runs>
<#list runs>
<h4>${t("where")}</h4>
<ol class="stack">
<#items as run>
<li>
<#list run.frames as frame>
<p><@place frame/> <code class="quiet">${frame.method}</code></p>
<#if frame.source??><pre>${frame.source}</pre></#if>
</#list>
<#if run.times gt 1><p class="quiet">${t((run.frames?size == 1)?then("repeated", "repeatedCycle"), run.times?c, run.frames?size?c)}</p></#if>
</li>
</#items>
</ol>
</#list>
</#macro>

<#macro costs fix>
<h4>${t("costs")}</h4>
<ul class="costs">
<#list fix.losses as loss>
<li class="row"><span><#if fix.exercises()?size gt 1>${t("labelled", loss.exercise.title, loss.check.name)}<#else>${loss.check.name}</#if><#if loss.check.status.name() == "SKIPPED"> (${t("status.SKIPPED")})</#if><#if fix.showsMore(loss)> <span class="also">${t("failsOn")} <code>${loss.check.counterexample.call}</code></span></#if></span> <span class="number">${loss.points()}</span></li>
</#list>
</ul>
</#macro>

<#macro field label><dt>${t(label)}</dt><dd><pre><#nested></pre></dd></#macro>

<#macro marked text>${text.before}<#if text.mark?has_content><mark>${text.mark}</mark></#if>${text.after}</#macro>

<#macro place at><code><b>${at.file}<#if at.line gt 0>:${at.line?c}</#if></b></code></#macro>

<#macro points number>${t((number == 1)?then("point", "points"), "${number}")}</#macro>
