package dev.sello.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.bytes.Bytes;
import org.junit.jupiter.api.Test;

class XmlLocationTest {
    private static final String XML =
            "<?xml version='1.0'?><s:shop xmlns:s='u'><!-- <b> é -->\n <item id='1' s:k=\"a>b\">A &amp; &#66;</item>\n <item><![CDATA[<x>]]></item><end/></s:shop>";

    private static XmlLocation at(String text) {
        return XmlLocation.at(
                        Bytes.of(XML.getBytes(UTF_8)),
                        XML.substring(0, XML.indexOf(text)).getBytes(UTF_8).length)
                .orElseThrow();
    }

    @Test
    void findsElementsAndAttributes() {
        assertThat(at("A &")).isEqualTo(new XmlLocation("/shop/item[1]", "item", "A & B"));
        assertThat(at("id=")).isEqualTo(new XmlLocation("/shop/item[1]/@id", "id", "1"));
        assertThat(at("a>b")).isEqualTo(new XmlLocation("/shop/item[1]/@*[local-name()='k']", "k", "a>b"));
        assertThat(at("CDATA")).isEqualTo(new XmlLocation("/shop/item[2]", "item", "<x>"));
        assertThat(at("end/")).isEqualTo(new XmlLocation("/shop/end", "end", ""));
        assertThat(at("xmlns")).isEqualTo(new XmlLocation("/shop", "shop", null));
        assertThat(XmlLocation.at(Bytes.of("no tags".getBytes(UTF_8)), 2)).isEmpty();
    }
}
