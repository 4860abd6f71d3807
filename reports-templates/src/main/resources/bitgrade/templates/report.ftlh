<#import "page.ftlh" as p>
<#import "check.ftlh" as c>
<#import "fix.ftlh" as f>
<#import "handin.ftlh" as h>
<@p.page title=result.student + " · " + result.assignment styles=["report.css", "figures.css", "listing.css"] scripts=advice.fixes?has_content?then(["report.js"], [])>
<header>
<h1><bdi>${result.student}</bdi> <small>${result.assignment}</small></h1>
<#if result.environment.practice><p><b>${t("practice")}</b></p></#if>
<p class="total">${result.score} <small>/ ${result.maxScore}</small></p>
<@p.bar result/>
<#if result.environment.practice><p class="quiet">${t("practiceWhy")}</p></#if>
</header>
<@h.adjustments result/>
<#if result.unreadable>
<h2>${t("next")}</h2>
<section class="card first">
<h3>${t("fix.UNREADABLE")}</h3>
<p>${t("unreadable")}</p>
<@h.notes result/>
</section>
<#elseif advice.fixes?has_content>
<h2>${t("next")}</h2>
<@f.card fix=advice.fixes?first number=1 first=true/>
<#elseif advice.start??>
<h2>${t("whereToStart")}</h2>
<section class="card first">
<h3>${t("start", advice.start.exercise.title)}</h3>
<p class="message">${advice.start.exercise.message!t("startStub")}</p>
<#if advice.start.statement??><p>${t("labelled", t("statement"), "")}<code>${advice.start.statement}</code></p></#if>
<#if advice.start.stub??><p>${t("labelled", t("stub"), "")}<code>${advice.start.stub}</code></p></#if>
</section>
<#elseif result.fullMarks()>
<p class="card done">${t(result.environment.practice?then("practicePassed", "allPassed"))}</p>
</#if>
<#assign told = result.unreadable?then(0, 1)>
<#if advice.fixes?size gt told>
<h2>${t("later")}</h2>
<#list advice.fixes as fix><#if fix?index gte told><@f.card fix=fix number=fix?counter/></#if></#list>
</#if>
<#if !result.unreadable && result.notes?has_content>
<section class="notes"><h2>${t("notes")}</h2><@h.notes result/></section>
</#if>
<h2>${t("exercises")}</h2>
<div class="card exercises">
<#list result.exercises as exercise><#if !advice.isUnstarted(exercise.id)><@c.exercise exercise/></#if></#list>
<#list advice.unstarted>
<p class="row unstarted"><span><b>${t("labelled", t("unstarted"), "")}</b><#items as exercise><span id="${exercise.id}">${exercise.title}</span><#sep> · </#items></span> <span class="number">0 / ${advice.unstartedPoints()}</span></p>
</#list>
</div>
<#list advice.broken>
<h2>${t("broken")}</h2>
<section class="card">
<ul class="checks">
<#items as each><li>${t("labelled", each.exercise.title, each.check.name)}<p class="quiet message">${each.check.message!}</p></li></#items>
</ul>
</section>
</#list>
<#list advice.deferred>
<h2>${t("deferred")}</h2>
<section class="card">
<p class="quiet">${t("deferredWhy")}</p>
<ul class="checks">
<#items as each><#list each.checks as check><li>${t("labelled", each.exercise.title, check.name)}</li></#list></#items>
</ul>
</section>
</#list>
<footer class="quiet">
<@h.leftOut result/>
<@h.origin result/>
<p>${t("footer", result.environment.grader, result.environment.java?c, result.seed?c)}</p>
</footer>
</@p.page>
