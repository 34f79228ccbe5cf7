package oledqa.station;

import oledqa.desk.Published;

/** The result of an action that has nothing to tell the page but the new state. */
record Done() implements Published {}
