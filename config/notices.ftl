<#-- The build fills this in from the libraries' own POMs. All after the list is kept by hand. -->
Third-party notices
===================

oledqa.jar contains the software below. Beside this file:

  licenses/    the text of each licence named here, and of the parts listed at the end
  libraries/   the LICENSE and NOTICE files that each library ships, unchanged

Where a library offers a choice of licences, oledqa takes the first one named. The source of each
library, those under the EPL and the LGPL included, is at its home page.

The one library under the LGPL
------------------------------

VectorGraphics2D, by Erich Seifert and Michael Seifert, writes the charts as SVG. It is covered by
licenses/LGPL-3.0.txt, which adds to licenses/GPL-3.0.txt. Its classes are in the jar unchanged,
under de/erichseifert/vectorgraphics2d. To use a version of your own, put it first on the class path
(with ; for : on Windows):

  java -cp VectorGraphics2D.jar:oledqa.jar oledqa.cli.Main ...

Libraries
---------
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}
  Licence: ${entry.getValue()?sort?join(" or ")}
  Home: ${library.url!(library.scm.url)!"none given"}
</#list>

Copyright in libraries that ship no licence file
------------------------------------------------

Cucumber (MIT): Copyright (c) Cucumber Ltd and contributors.
JLine (BSD-3-Clause): Copyright (c) the original author or authors.
OpenPnP Capture (MIT): Copyright (c) 2017 Jason von Nieda, Niels Moseley.
TwelveMonkeys (BSD-3-Clause): Copyright (c) Harald Kuhr.

Cucumber's messages-ndjson contains a copy of Jackson (Apache-2.0), and the PostgreSQL driver one of
OnGres SCRAM and StringPrep (BSD-2-Clause). Their notices are under libraries/.

Web assets
----------

Allure's app.js and styles.css, which are also in every index.html that oledqa writes, contain
Backbone, Marionette, Underscore, jQuery, Handlebars, i18next, D3, highlight.js, Sortable, Split.js,
filesize, normalize.css, Font Awesome and their helpers. Their notices are in
licenses/allure-web-assets.txt. The Font Awesome font, by Dave Gandy, is under OFL-1.1.

Cucumber's html plug-in contains React and other scripts: see main.js.LICENSE.txt under
libraries/html-formatter. Its timeline plug-in contains these, each with a notice at its head:
jQuery (MIT, JS Foundation and other contributors), Chosen (MIT, Harvest) and vis-timeline
(Apache-2.0 or MIT, Almende B.V. and visjs contributors).

Native libraries
----------------

jSerialComm and jline-native: their own code, under the licences above.
jna: its own code, and libffi (licenses/libffi.txt).
sqlite-jdbc: SQLite, which is in the public domain.
openpnp-capture-java: OpenPnP Capture (MIT), and on Linux libjpeg-turbo (licenses/libjpeg-turbo.txt).
  This software is based in part on the work of the Independent JPEG Group.
