<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "configuration_1_3.dtd">
<!-- Layout is the formatter's job. The paper's symbols, index loops and literal coefficients are welcome in kernels. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="600"/></module>
  <module name="JavadocPackage"><property name="id" value="documented"/></module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="documented"/>
    <property name="files" value="[\\/]test[\\/]org[\\/]|[\\/]org\.volute[\w.]*\.tests[\\/]"/>
  </module>
  <module name="SuppressWarningsFilter"/>
  <module name="TreeWalker">
    <module name="SuppressWarningsHolder"/>

    <!-- Likely faults -->
    <module name="CovariantEquals"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="NeedBraces"/>
    <module name="NoFinalizer"/>
    <module name="StringLiteralEquality"/>
    <module name="RegexpSinglelineJava">
      <property name="format" value="String\.format\(&quot;|\.to(Lower|Upper)Case\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Name the locale: Locale.ROOT."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="documented"/>
      <property name="format" value="DataContext\.(get|set)Default\(|\b(TimeScales|Frames|CelestialBody)Factory\.get"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Orekit's global data context belongs to the host. Use our own."/>
    </module>

    <!-- Size and shape -->
    <module name="MethodLength"><property name="max" value="120"/><property name="countEmpty" value="false"/></module>
    <module name="OneStatementPerLine"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>

    <!-- Names, imports and documentation -->
    <module name="ArrayTypeStyle"/>
    <module name="AvoidStarImport"/>
    <module name="ModifierOrder"/>
    <module name="PackageName"/>
    <module name="RedundantImport"/>
    <module name="TypeName"/>
    <module name="UnusedImports"/>
    <module name="UpperEll"/>
    <module name="MissingJavadocType"><property name="id" value="documented"/></module>
  </module>
</module>
