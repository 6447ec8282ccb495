package org.faceplate.api.display;

import org.osgi.annotation.versioning.ProviderType;

/**
 * An ability found through {@link Display#capability}. Its threading, its promises and its end are
 * those of its display.
 */
@ProviderType
public interface Capability {}
