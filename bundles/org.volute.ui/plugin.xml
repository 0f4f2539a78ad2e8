<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Every condition here is declarative, so the bundle stays asleep in a host until one of its parts is used. -->
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Volute" application="org.eclipse.ui.ide.workbench" description="Optimal low-thrust orbit transfers">
      <property name="appName" value="Volute"/>
      <property name="aboutText" value="Volute&#10;&#10;Optimal low-thrust orbit transfers.&#10;Built on Eclipse, Orekit, Hipparchus and JFreeChart."/>
      <property name="aboutImage" value="icons/volute128.png"/>
      <property name="windowImages" value="icons/volute16.png,icons/volute32.png,icons/volute48.png,icons/volute128.png,icons/volute256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <!-- The scenario file and its editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="scenario" name="Volute Transfer Scenario" base-type="org.eclipse.core.runtime.xml" file-extensions="volute"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.volute.ui.editor" name="Transfer Scenario Editor" icon="icons/scenario.png" extensions="volute" default="true"
        class="org.volute.ui.internal.editor.ScenarioEditor" contributorClass="org.volute.ui.internal.editor.EditorActions">
      <contentTypeBinding contentTypeId="org.volute.ui.scenario"/>
    </editor>
  </extension>
  <extension id="problem" name="Transfer Scenario Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="field"/>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.volute.ui" name="Volute"/>
    <wizard id="org.volute.ui.newScenario" name="Transfer Scenario" category="org.volute.ui" icon="icons/new.png"
        class="org.volute.ui.internal.wizards.NewScenarioWizard"
        finalPerspective="org.volute.ui.perspective">
      <description>Start a low-thrust transfer from a ready mission.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.volute.ui" name="Volute"/>
    <wizard id="org.volute.ui.importOrbit" name="Orbit" category="org.volute.ui" icon="icons/import.png"
        class="org.volute.ui.internal.wizards.ImportOrbitWizard">
      <description>Take a scenario's initial orbit or target from an OPM, OMM, OEM, OCM, TLE, STK or SP3 file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.volute.ui" name="Volute"/>
    <wizard id="org.volute.ui.exportTransfer" name="Transfer" category="org.volute.ui" icon="icons/export.png"
        class="org.volute.ui.internal.wizards.ExportTransferWizard">
      <description>Write a result as a CCSDS OEM, OCM or AEM, or for STK or GMAT.</description>
    </wizard>
  </extension>

  <!-- Views and the perspective -->
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.volute.ui.internal.run.Session$Factory">
      <service serviceClass="org.volute.ui.internal.run.Session"/>
    </serviceFactory>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.volute.ui" name="Volute"/>
    <view id="org.volute.ui.trajectory" name="Trajectory" category="org.volute.ui" icon="icons/trajectory.png"
        class="org.volute.ui.internal.views.TrajectoryView"/>
    <view id="org.volute.ui.histories" name="Histories" category="org.volute.ui" icon="icons/histories.png"
        class="org.volute.ui.internal.views.HistoriesView"/>
    <view id="org.volute.ui.convergence" name="Convergence" category="org.volute.ui" icon="icons/convergence.png"
        class="org.volute.ui.internal.views.ConvergenceView"/>
    <view id="org.volute.ui.summary" name="Summary" category="org.volute.ui" icon="icons/summary.png"
        class="org.volute.ui.internal.views.SummaryView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.volute.ui.perspective" name="Volute" icon="icons/trajectory.png" class="org.volute.ui.internal.Perspective">
      <description>This perspective sets the trajectory, its histories and its summary around the scenario editor.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <newWizardShortcut id="org.volute.ui.newScenario"/>
      <perspectiveShortcut id="org.volute.ui.perspective"/>
      <view id="org.volute.ui.trajectory" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.6" visible="false"/>
    </perspectiveExtension>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.volute.ui" name="Volute"/>
    <command id="org.volute.ui.solve" name="Solve" categoryId="org.volute.ui" description="Find the optimal transfer"/>
    <command id="org.volute.ui.guess" name="Preview Guess" categoryId="org.volute.ui" description="Fly the guidance law alone"/>
    <command id="org.volute.ui.openResult" name="Open Result" categoryId="org.volute.ui" description="Show a run folder, or compare two"/>
    <command id="org.volute.ui.replan" name="Replan..." categoryId="org.volute.ui" description="Plan the rest of a run from a tracked state"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.volute.ui.solve" icon="icons/solve.png"/>
    <image commandId="org.volute.ui.guess" icon="icons/guess.png"/>
    <image commandId="org.volute.ui.openResult" icon="icons/result.png"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.volute.ui.editing" name="Editing a Transfer Scenario" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+R" commandId="org.volute.ui.solve" contextId="org.volute.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.volute.ui.runFolder" type="org.eclipse.core.resources.IContainer" namespace="org.volute.ui" properties="holdsResult"
        class="org.volute.ui.internal.run.RunFolderTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.volute.ui.scenariosSelected">
      <with variable="selection">
        <instanceof value="org.eclipse.jface.viewers.IStructuredSelection"/>
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="volute"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.volute.ui.canSolve">
      <or>
        <with variable="activeEditorId"><equals value="org.volute.ui.editor"/></with>
        <reference definitionId="org.volute.ui.scenariosSelected"/>
      </or>
    </definition>
    <!-- Asleep, the bundle knows a run folder by its name; awake, by its content too. -->
    <definition id="org.volute.ui.resultsSelected">
      <with variable="selection">
        <instanceof value="org.eclipse.jface.viewers.IStructuredSelection"/>
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IFolder">
            <or>
              <test property="org.eclipse.core.resources.extension" value="run"/>
              <test property="org.eclipse.core.resources.extension" value="guess"/>
              <and>
                <with variable="org.eclipse.core.runtime.Platform">
                  <test property="org.eclipse.core.runtime.bundleState" args="org.volute.ui" value="ACTIVE"/>
                </with>
                <test property="org.volute.ui.holdsResult"/>
              </and>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.volute.ui.solve" class="org.volute.ui.internal.run.SolveHandler">
      <enabledWhen><reference definitionId="org.volute.ui.canSolve"/></enabledWhen>
    </handler>
    <handler commandId="org.volute.ui.guess" class="org.volute.ui.internal.run.SolveHandler">
      <enabledWhen><reference definitionId="org.volute.ui.canSolve"/></enabledWhen>
    </handler>
    <handler commandId="org.volute.ui.replan" class="org.volute.ui.internal.wizards.ReplanHandler">
      <enabledWhen><and><count value="1"/><reference definitionId="org.volute.ui.resultsSelected"/></and></enabledWhen>
    </handler>
    <handler commandId="org.volute.ui.openResult" class="org.volute.ui.internal.run.OpenResultHandler">
      <enabledWhen><reference definitionId="org.volute.ui.resultsSelected"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.volute.ui.toolbar" label="Volute">
        <command commandId="org.volute.ui.solve"><visibleWhen checkEnabled="true"/></command>
        <command commandId="org.volute.ui.guess"><visibleWhen checkEnabled="true"/></command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.volute.ui.solve">
        <visibleWhen><reference definitionId="org.volute.ui.scenariosSelected"/></visibleWhen>
      </command>
      <command commandId="org.volute.ui.guess">
        <visibleWhen><reference definitionId="org.volute.ui.scenariosSelected"/></visibleWhen>
      </command>
      <command commandId="org.volute.ui.openResult">
        <visibleWhen><and><count value="1"/><reference definitionId="org.volute.ui.resultsSelected"/></and></visibleWhen>
      </command>
      <command commandId="org.volute.ui.replan">
        <visibleWhen><and><count value="1"/><reference definitionId="org.volute.ui.resultsSelected"/></and></visibleWhen>
      </command>
      <command commandId="org.volute.ui.openResult" id="org.volute.ui.compare" label="Compare Results" icon="icons/compare.png">
        <visibleWhen><and><count value="2"/><reference definitionId="org.volute.ui.resultsSelected"/></and></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Run folders in the Project Explorer -->
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <actionProvider id="org.volute.ui.openResultActions" class="org.volute.ui.internal.run.OpenResultActions">
      <enablement>
        <instanceof value="org.eclipse.core.resources.IFolder"/>
        <or>
          <test property="org.eclipse.core.resources.extension" value="run"/>
          <test property="org.eclipse.core.resources.extension" value="guess"/>
        </or>
      </enablement>
    </actionProvider>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerActionBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes><actionExtension pattern="org.volute.ui.openResultActions"/></includes>
    </viewerActionBinding>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.volute.ui.runFolders" label="Volute Results" lightweight="true" adaptable="true" state="true"
        class="org.volute.ui.internal.run.RunFolderDecorator">
      <description>Shows the time and propellant of a run folder, or that its scenario has changed.</description>
      <enablement>
        <and>
          <objectClass name="org.eclipse.core.resources.IFolder"/>
          <or>
            <objectState name="extension" value="run"/>
            <objectState name="extension" value="guess"/>
          </or>
        </and>
      </enablement>
    </decorator>
  </extension>

  <!-- Preferences and help -->
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.volute.ui.preferences" name="Volute" class="org.volute.ui.internal.VolutePreferencePage"/>
  </extension>
  <extension point="org.eclipse.help.contexts">
    <contexts file="help/contexts.xml"/>
  </extension>
</plugin>
