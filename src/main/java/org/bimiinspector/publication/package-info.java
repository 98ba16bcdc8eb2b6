/** What a domain publishes today: its record, its logo and its mark, checked together. */
@Internal
@NullMarked
package org.bimiinspector.publication;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
