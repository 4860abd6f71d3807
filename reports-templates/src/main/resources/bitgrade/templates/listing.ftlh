<#-- A stretch of source. The lines whose numbers are in `marked` stand out. A page that shows one includes listing.css. -->
<#macro listing of marked=[]>
<div class="listing" data-file="${of.file()}">
<#list of.lines() as line>
<div data-line="${line.number()?c}"<#if line.ran()> class="ran"</#if>><span<#if line.ran()> title="${t("trace.ran")}"</#if>>${line.number()?c}</span><code><#if marked?seq_contains(line.number())><mark>${line.text()}</mark><#else>${line.text()}</#if></code></div>
</#list>
</div>
</#macro>
