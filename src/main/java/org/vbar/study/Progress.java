package org.vbar.study;

/** Hears how a study is getting on. Calls come from any thread, one at a time. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** A stretch of work starts, of which some may have been done before. */
    default void begin(String what, long done, long total) {}

    default void step() {}

    default void end() {}

    /** Something that the user should know now, and that is no part of the results. */
    default void notice(String text) {}

    /** One of the findings' warnings, as soon as it is known. */
    default void warn(String text) {}
}
