package matchpoint.io;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** The program's version. */
public final class Version {
  private Version() {}

  /** From the installed module or the jar; empty when it runs from neither. */
  public static Optional<String> number() {
    return Optional.ofNullable(Version.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .or(() -> Optional.ofNullable(Version.class.getPackage().getImplementationVersion()));
  }
}
