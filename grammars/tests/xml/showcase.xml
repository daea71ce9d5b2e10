<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="catalogue.xsl"?>
<!DOCTYPE catalogue [
  <!ELEMENT catalogue (seed*)>
  <!ATTLIST seed id ID #REQUIRED stock CDATA "0">
  <!ENTITY grower "Hill Farm Seeds">
]>
<catalogue xmlns="https://example.org/seeds" xmlns:care="https://example.org/care" season="spring">
  <!-- Prices are for one packet, and include tax. -->
  <seed id="s-101" stock="48">
    <name xml:lang="en">Runner bean</name>
    <name xml:lang="fr">Haricot d'Espagne</name>
    <price currency="EUR">3.20</price>
    <care:sow from="04-15" to="06-30" depth='5 cm'/>
    <description>A tall climber from &grower; with red flowers. Pick the pods while they are
      young &amp; tender, and the plant will crop until the first frost.</description>
  </seed>
  <seed id="s-102" stock="0">
    <name xml:lang="en">Winter radish</name>
    <price currency="EUR">2.45</price>
    <care:sow from="07-01" to="08-31" note="Soil &lt; 25 &#xB0;C"/>
    <description><![CDATA[Black skin & white flesh. <b>Stores well</b> in damp sand.]]></description>
  </seed>
</catalogue>
