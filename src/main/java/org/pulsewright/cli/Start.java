package org.pulsewright.cli;

/**
 * The main class of the jar, which turns on vector instructions and hands over to {@link Main}.
 *
 * <p>{@code --add-modules} would do that too, but it prints a warning at every start, and a bare
 * {@code java -jar} has no such flag. So the module is loaded the way the JDK loads those of its
 * agents, by a class that the manifest exports.
 */
public final class Start {
  private static final String VECTORS = "jdk.incubator.vector";

  private Start() {}

  public static void main(String[] args) {
    if (ModuleLayer.boot().findModule(VECTORS).isEmpty()) {
      loadVectors();
    }
    Main.main(args);
  }

  private static void loadVectors() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, VECTORS);
    } catch (ReflectiveOperationException unavailable) {
      System.err.println(
          "Warning: Vector instructions are off, which is several times slower. Start Java with"
              + " --add-modules "
              + VECTORS
              + ".");
    }
  }
}
