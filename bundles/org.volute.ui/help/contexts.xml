<?xml version="1.0" encoding="UTF-8"?>
<contexts>
  <context id="editor" title="Scenario editor">
    <description>The Transfer page holds the spacecraft, the two orbits and the goal; Limits holds the limits and the outages; Settings holds the force model and the solver; Source shows the file.

An empty field takes the default shown in grey. A target element marked free is left to the optimiser. The list at the left of an element chooses the way it is given, and converts its value. Kind says whether the numbers are osculating or mean. The up and down arrows step a number; with Shift, ten times as far.

Solve (Ctrl+R) writes NAME.run beside the scenario. Live Solving follows every change from the last optimum, and saves nothing.</description>
  </context>
  <context id="new" title="New transfer scenario">
    <description>Choose a folder and a name, and the ready mission nearest to yours. Every value can be changed afterwards. If the workspace has no project, one is made.</description>
  </context>
  <context id="import" title="Import an orbit">
    <description>Reads a CCSDS OPM, OMM, OEM or OCM, a TLE, an STK ephemeris or an SP3 file, and writes a copy of a scenario. The state becomes its initial orbit, its epoch and, if given, its mass; or else its target, as a drifting plane or a slot in it. A date chooses the state from an ephemeris or an element set. Read the notes: they say what was ignored and what is approximate.</description>
  </context>
  <context id="export" title="Export a transfer">
    <description>Writes a result as a CCSDS OEM, OCM or AEM (the attitude), an STK ephemeris, or a GMAT thrust history with its script.</description>
  </context>
  <context id="preferences" title="Preferences">
    <description>An orekit-data folder supplies JPL ephemerides, Earth orientation and newer leap seconds to solving, import and export. A result records what was used. The number of threads changes the speed, not the result.</description>
  </context>
  <context id="trajectory" title="Trajectory view">
    <description>Drag to turn, Shift-drag to pan, and use the wheel to zoom. The arrow keys, + and - do the same; Home or a double click resets the view. Click a small projection to look at its plane. Click the path to put the time cursor there.

Thrust is red, coasting blue and eclipse grey. While the picture moves, a long transfer shows only some of its revolutions.</description>
  </context>
  <context id="histories" title="Histories view">
    <description>Click or drag to move the time cursor, which the Trajectory view shares. The wheel zooms in time, Shift-drag pans, and a double click shows the whole transfer. Where J2's ripple would show, the elements are mean ones, and their titles say so. Thrust angles are blank while the engine is off.</description>
  </context>
  <context id="convergence" title="Convergence view">
    <description>Infeasibility and optimality at each iteration, live, and one line for each mesh. Both jump when the mesh or the problem stage changes. A reopened result shows the error of its meshes instead.</description>
  </context>
  <context id="summary" title="Summary view">
    <description>A result is optimal only if an independent flight of its thrust plan arrives: each miss is listed beside its limit. Keep This Result for Comparison sets the next results beside this one. Ctrl+C copies the table.</description>
  </context>
  <context id="replan" title="Replan">
    <description>Plans the rest of a run from a tracked state, with the same target, forces, limits and dates. The state may be in any format that can be imported. The new plan goes into a folder of its own, and the old one stays.</description>
  </context>
</contexts>
