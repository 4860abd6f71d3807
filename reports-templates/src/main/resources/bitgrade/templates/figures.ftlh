<#-- The figures of a counterexample. A page that shows them includes figures.css. -->
<#macro figures list>
<#if list?has_content>
<div class="figures">
<#list list as figure>
<figure>
<figcaption>${figure.caption()}</figcaption>
<div class="figure-body" tabindex="0" role="group" aria-label="${figure.caption()}">
<#if figure.tree()??><@figureTree figure.caption() figure.tree()/></#if>
<#if figure.table()??><@figureTable figure.table()/></#if>
</div>
</figure>
</#list>
</div>
</#if>
</#macro>

<#macro figureTree caption root>
<#local layout = layOut(root)>
<svg role="img" width="${layout.width()?c}" height="${layout.height()?c}" viewBox="0 0 ${layout.width()?c} ${layout.height()?c}" style="min-width: ${(layout.width() * 0.7)?round?c}px">
<title>${caption}</title>
<desc><@figureWords root/></desc>
<#list layout.boxes() as box>
<#local bottom = box.y() + box.height()>
<#list box.children() as child>
<line x1="${box.x()?c}" y1="${bottom?c}" x2="${child.x()?c}" y2="${child.y()?c}"/>
<text class="edge" x="${((box.x() + child.x()) / 2 + (child.x() < box.x())?then(-9, 9))?c}" y="${((bottom + child.y()) / 2 - 2)?c}">${child.node().edge()}</text>
</#list>
<g<#if box.node().marked()> class="marked"</#if>>
<rect x="${(box.x() - box.width() / 2)?c}" y="${box.y()?c}" width="${box.width()?c}" height="${box.height()?c}" rx="7"/>
<#list box.lines() as line>
<text<#if line?is_first> class="name"</#if> x="${box.x()?c}" y="${(box.y() + 15 * line?counter + 1)?c}">${line}</text>
</#list>
</g>
</#list>
</svg>
</#macro>

<#-- The same tree for a screen reader, with children in brackets. -->
<#macro figureWords node>
<#if node.edge()?has_content>${node.edge()}: </#if>${node.label()}<#t>
<#list node.notes() as note>, ${note}</#list><#t>
<#if node.marked()>, ${t("figure.marked")}</#if><#if node.cut()> (…)</#if><#t>
<#list node.children()> (<#items as child><@figureWords child/><#sep>; </#items>)</#list><#t>
</#macro>

<#macro figureTable table>
<table>
<thead><tr><#list table.headers() as header><th scope="col">${header}</th></#list></tr></thead>
<tbody>
<#list table.rows() as row>
<tr<#if row.marked()> class="marked"</#if>><#list row.cells() as cell><td><#if row.marked() && cell?is_first><span role="img" aria-label="${t("figure.marked")}">► </span></#if>${cell}</td></#list></tr>
</#list>
</tbody>
</table>
</#macro>
