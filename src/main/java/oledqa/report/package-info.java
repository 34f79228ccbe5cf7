/** Turns unit records into JSON, JUnit XML, pictures and one self-contained Allure page. */
@NullMarked
package oledqa.report;

import org.jspecify.annotations.NullMarked;
