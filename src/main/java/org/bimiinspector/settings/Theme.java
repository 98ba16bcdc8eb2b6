package org.bimiinspector.settings;

/** The window's colours. */
public enum Theme {
    LIGHT,
    DARK
}
