package bitgrade.harness.recording;

import bitgrade.authoring.Pack;

/** A pack that has recordings in place of references and slips. What it grades is practice. */
public interface RecordedPack extends Pack {
    Recording recording(String exerciseId);
}
