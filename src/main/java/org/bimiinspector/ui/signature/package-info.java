/** The signature debugger: each signature laid open, headers to edit, and a stamp with a test key. */
@Internal
@NullMarked
package org.bimiinspector.ui.signature;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
