/** The values between framing and rows: tips, their placement, a plan, and the finished drawing. */
@NullMarked
package org.cladeatlas.core.layout.plan;

import org.jspecify.annotations.NullMarked;
