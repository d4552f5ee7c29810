<?xml version="1.0"?>
<ruleset name="xnode-sdk">
  <description>PER Coding Style, as far as PSR-12's sniffs can check it.</description>

  <!-- The forms in unit/laminas are left as their answers were recorded. -->
  <file>lib</file>
  <file>demo</file>
  <file>e2e</file>
  <exclude-pattern>*/(vendor|node_modules)/*</exclude-pattern>
  <arg name="extensions" value="php"/>

  <rule ref="PSR12">
    <!-- PER writes an empty body as {} on the same line. -->
    <exclude name="PSR2.Classes.ClassDeclaration.OpenBraceNewLine"/>
    <exclude name="PSR2.Classes.ClassDeclaration.OpenBraceNotAlone"/>
    <exclude name="Squiz.Functions.MultiLineFunctionDeclaration.BraceOnSameLine"/>
    <exclude name="Squiz.Functions.MultiLineFunctionDeclaration.ContentAfterBrace"/>
    <exclude name="Squiz.WhiteSpace.ScopeClosingBrace.ContentBefore"/>
  </rule>
  <rule ref="Generic.PHP.RequireStrictTypes"/>
  <rule ref="Generic.PHP.Syntax"/>
  <rule ref="Generic.Arrays.DisallowLongArraySyntax"/>
</ruleset>
