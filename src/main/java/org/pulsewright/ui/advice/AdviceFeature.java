package org.pulsewright.ui.advice;

import org.pulsewright.ui.runs.RunsFeature;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;

/** Shows the advice on the selected run in the status bar, once its budget is known. */
public final class AdviceFeature implements Feature {
  @Override
  public void install(Shell shell) {
    shell.addStylesheet(AdviceFeature.class, "advice.css");
    shell.statusBar().add(new AdviceLine(shell, shell.feature(RunsFeature.class).budgets()));
  }
}
