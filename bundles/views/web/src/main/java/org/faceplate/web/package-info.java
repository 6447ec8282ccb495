/** The page that shows every panel live, and its JSON API. */
@NullMarked
package org.faceplate.web;

import org.jspecify.annotations.NullMarked;
