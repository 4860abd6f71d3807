package bitgrade.harness.cli.arguments;

import bitgrade.harness.packaging.kit.Kit;

/** Makes the jar of a kit's checker. It is handed to the commands, which do not know what starts a checker. */
public interface CheckerBuilder {
    byte[] jarOf(Kit kit);
}
