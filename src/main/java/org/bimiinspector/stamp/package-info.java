/** The receiver's stamp, its BIMI-Receiver-Signature, and whether either can be believed. */
@Internal
@NullMarked
package org.bimiinspector.stamp;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
