package org.faceplate.spi.panelfile;

import org.faceplate.api.display.PictureContext;

/**
 * A device as its configuration and its panel table describe it, for {@code check}.
 *
 * @param glass its name, its parts, and what its fields can show. Its keys include those of the
 *     keypads that join it
 * @param simulated whether it is on a simulated bus, where the web page can press its keys
 */
public record PanelDevice(PictureContext glass, boolean simulated) {}
