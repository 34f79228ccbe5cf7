@for:ws0010 @section:fonts @defect:wrong-display @aql:major
Feature: WS0010 font charts
  Every named character of each table, against an approved sample. The charts are model-labelled from
  the controller's specification; ∅ marks a blank, unnamed or uncertain cell.

  Background:
    Given the module has just been powered

  @id:WS-CHT-01
  Scenario: The whole of FT=00, English and Japanese
    When the host sends "38 08 01 02 06 17 0C" (start with font table FT=00)
    Then each code shows its character, dot for dot:
      """
      10 אבגדהוזחטיךכלםמן
      20  !"#$%&'()*+,-./
      30 0123456789:;<=>?
      40 @ABCDEFGHIJKLMNO
      50 PQRSTUVWXYZ[¥]^_
      60 `abcdefghijklmno
      70 pqrstuvwxyz{|}→←
      80 נסעףפץצקרשת∅∅∅∅∅
      A0 ∅｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ
      B0 ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ
      C0 ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ
      D0 ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ
      E0 αäβεμσρg√∅jˣ¢∅ñö
      F0 pqθ∞ΩüΣπ∅y千万円÷∅█
      """

  @id:WS-CHT-02
  Scenario: The whole of FT=01, Western European I
    When the host sends "39 08 01 02 06 17 0C" (start with font table FT=01)
    Then each code shows its character, dot for dot:
      """
      20  !"#$%&'()*+,-./
      30 0123456789:;<=>?
      40 @ABCDEFGHIJKLMNO
      50 PQRSTUVWXYZ[¥]^_
      60 `abcdefghijklmno
      70 pqrstuvwxyz{|}→←
      80 ÛÙÚÜûùúÔÒÓºôòóö¿
      90 ÊÈÉËêèéë∅Ä∅âàáä∅
      A0 ªîìíï¡Ññ∅∅∅∅∅∅∅Æ
      B0 §±ĳ↑↓↵ƒ£∅∅∅∅¶½⅓¼
      C0 ∅ĿÐßç∅¤∅μ∅ÿÃ¢ãÕõ
      D0 ˙¨∅`´˜÷«»ŀ\×®©∅∅
      E0 α⅓½¼⅔¾ρg↕∅j▯∅∅Ю∅
      F0 pqθ∞ΩβΣ∅∅yБ∅∅∅∅█
      """

  @id:WS-CHT-03
  Scenario: The whole of FT=10, English and Russian
    When the host sends "3A 08 01 02 06 17 0C" (start with font table FT=10)
    Then each code shows its character, dot for dot:
      """
      10 ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ
      20  !"#$%&'()*+,-./
      30 0123456789:;<=>?
      40 @ABCDEFGHIJKLMNO
      50 PQRSTUVWXYZ[¢]^_
      60 `abcdefghijklmno
      70 pqrstuvwxyz∅∅∅↵∅
      80 ÐÑÒÓ∅∅∅×ØÙÚÛÜÝÞß
      90 àáâãäåæçèéêëìíîï
      A0 БГЁЖЗИЙЛПУФЧШЪЫЭ
      B0 ЮЯбвгёжзийклмнпт
      C0 чшъыьэюя«»∅∅№¿ƒ£
      D0 ∅∅∅∅∅∅∅∅∅↑↓∅∅∅∅∅
      E0 ДЦЩдфцщ´¨˜éçĳ∅∅∅
      F0 ¼⅓½¾∅∅∅∅∅∅∅∅∅§¶█
      """

  @id:WS-CHT-04 @disputed
  Scenario: The whole of FT=11, Western European II
    When the host sends "3B 08 01 02 06 17 0C" (start with font table FT=11)
    Then each code shows its character, dot for dot:
      """
      10 ±∅∅∅⎛⎝⎞⎠∅∅≈∫∅∅²³
      20  !"#$%&'()*+,-./
      30 0123456789:;<=>?
      40 @ABCDEFGHIJKLMNO
      50 PQRSTUVWXYZ[\]^_
      60 `abcdefghijklmno
      70 pqrstuvwxyz{|}~∅
      80 Çüéâäà∅çêëèïîìÄÅ
      90 ÉæÆôöòûùÿÖÜñÑªº¿
      A0 áíóú¢£¥₧ƒ¡ÃãÕõØø
      B0 ˙¨∅`´½¼×÷≤≥«»≠√‾
      C0 ⌠⌡∞∅↵↑↓→←┌┐└┘·®©
      D0 ™†§¶ΓΔΘΛΞΠΣΥΦΨΩα
      E0 βγδεζηθικλμνξπρσ
      F0 τυχψω▼▶◀∅∅∅∅▯∅∅∅
      """
