/** What lets a run stop, go on and be split: fingerprints, the output folder with its records, and shards. */
@NullMarked
package bitgrade.harness.run;

import org.jspecify.annotations.NullMarked;
