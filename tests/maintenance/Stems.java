import java.nio.file.*;
import java.util.*;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.HunspellStemFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Stems FOLDER: for each word on stdin, a line of its stems, as Elasticsearch and Solr get them. */
public class Stems {
    public static void main(String[] args) throws Exception {
        var affixes = Files.newInputStream(Path.of(args[0], "morphcfg.aff"));
        var words = List.of(Files.newInputStream(Path.of(args[0], "morphcfg.dic")));
        var dictionary = new Dictionary(new ByteBuffersDirectory(), "sort", affixes, words, true);
        for (var lines = new Scanner(System.in); lines.hasNext(); System.out.println()) {
            var tokenizer = new WhitespaceTokenizer();
            tokenizer.setReader(new java.io.StringReader(lines.next()));
            var stems = new HunspellStemFilter(tokenizer, dictionary);
            for (stems.reset(); stems.incrementToken(); ) {
                System.out.print(stems.getAttribute(CharTermAttribute.class) + " ");
            }
        }
    }
}
