@for:us2066 @section:fonts @defect:wrong-display @aql:major
Feature: US2066 font charts
  Every named character of each ROM, against an approved sample. The charts are model-labelled from
  the controller's specification; ∅ marks a blank, unnamed or uncertain cell. Pins may fix the ROM,
  so only the default is firm.

  Background:
    Given the module is started

  @id:US-CHT-01 @disputed
  Scenario: The whole of ROM A
    When the host sends "08 3A 72 d:03 38 01 0C wait:200ms" (display off; ROM A, with no user characters; clear; display on)
    Then each code shows its character, dot for dot:
      """
      10 ▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█
      20  !"#¤%&'()*+,-./
      30 0123456789:;<=>?
      40 ¡ABCDEFGHIJKLMNO
      50 PQRSTUVWXYZÄÖÑÜ§
      60 ¿abcdefghijklmno
      70 pqrstuvwxyzäöñüà
      80 ⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤μ
      90 ♪♫∅♥♦∅∅∅“”()αεδ∅
      A0 @£$¥èéùìòÇ∅Øø∅∅∅
      B0 ∅¢ΦτλΩπΨΣΘΞ●Ææ∅É
      C0 ΓΛΠΥ_ÈÊêçğŞşİı~◇
      D0 ∅∅∅∅∅ƒ█∅∅∅∅₧□·↑→
      E0 ↓←ÁÍÓÚÝáíóúýÔôŮů
      F0 ČĚŘŠŽčěřšž[\]{∅}
      """

  @id:US-CHT-02
  Scenario: The whole of ROM B
    When the host sends "08 3A 72 d:05 38 01 0C wait:200ms" (display off; ROM B, with 8 user characters; clear; display on)
    Then each code shows its character, dot for dot:
      """
      10 ▶◀⏫⏬£¿¡♪∅∅✓∅∅∅∅∅
      20  !"#$%&'()*+,-./
      30 0123456789:;<=>?
      40 @ABCDEFGHIJKLMNO
      50 PQRSTUVWXYZ[\]^_
      60 `abcdefghijklmno
      70 pqrstuvwxyz{|}~∅
      80 АБВГДЕЖЗИЙКЛМНОП
      90 РСТУФХЦЧШЩЪЫЬЭЮЯ
      C0 ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ
      D0 ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß
      E0 àáâãäåæçèéêëìíîï
      F0 ðñòóôõö÷øùúûüýþÿ
      """

  @id:US-CHT-03 @disputed
  Scenario: The whole of ROM C
    When the host sends "08 3A 72 d:0B 38 40 d:00*64 01 0C wait:200ms" (display off; ROM C; blank the user characters; clear; display on)
    Then each code shows its character, dot for dot:
      """
      00 ⌠⌡∞∅↵↑↓→←┌┐└┘·®©
      10 ™†§¶ΓΔΘΛΞΠΣΥΦΨΩα
      20  !"#$%&'()*+,-./
      30 0123456789:;<=>?
      40 @ABCDEFGHIJKLMNO
      50 PQRSTUVWXYZ[¥]^_
      60 `abcdefghijklmno
      70 pqrstuvwxyz{|}→←
      80 Çüéâäà∅çêëèïîìÄ∅
      90 ÉæÆôöòûùÿÖÜñÑªº¿
      A0 ∅｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ
      B0 ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ
      C0 ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ
      D0 ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ
      E0 áíóú¢£¥₧ƒ¡ÃãÕõØø
      F0 ˙¨∅`´½¼×÷≥≤«»≠√‾
      """
