package org.pulsewright.ui.inspect;

import org.pulsewright.study.sweep.SweepFolder;
import org.pulsewright.ui.runs.RunsFeature;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Slot;
import org.pulsewright.ui.shell.Widgets;

/**
 * The robustness map, and the tabs of the error budget, the CDF, the cuts, filter functions and
 * sweeps.
 */
public final class InspectFeature implements Feature {
  @Override
  public void install(Shell shell) {
    shell.addStylesheet(InspectFeature.class, "inspect.css");
    MapModel maps = new MapModel(shell.workspace());
    SweepModel sweeps =
        new SweepModel(shell.workspace(), shell.preferences().folder().resolve("sweeps"));
    shell.setCard(Slot.MAP, new MapPane(shell, maps));
    shell.addTab(
        "budget",
        "Budget",
        () -> new BudgetPane(shell, shell.feature(RunsFeature.class).budgets()));
    shell.addTab("cdf", "CDF", () -> new CdfPane(shell));
    shell.addTab("cuts", "Cuts", () -> MapViewer.cuts(shell, "cuts", maps));
    shell.addTab("filter", "Filter", () -> new FilterPane(shell));
    shell.addTab("sweep", "Sweep", () -> new SweepPane(shell, sweeps));
    shell.addOpener(
        new Shell.Opener(
            SweepFolder::holdsSweep,
            folder -> {
              shell.selectTab("sweep");
              sweeps.open(folder);
            }));
    shell
        .menus()
        .add(
            Menus.Group.RUN_MORE,
            Widgets.item("show-sweep", "Sweep over durations…", () -> shell.selectTab("sweep")));
  }
}
