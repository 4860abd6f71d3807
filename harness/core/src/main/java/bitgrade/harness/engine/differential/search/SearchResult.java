package bitgrade.harness.engine.differential.search;

import bitgrade.harness.engine.differential.search.play.Domain;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What is kept of a search.
 *
 * @param cases each as its calls
 * @param supports for the check of each member, the places of the operations that it may call
 * @param remarks for the author
 */
record SearchResult(Domain domain, List<List<byte[]>> cases, Map<String, BitSet> supports, List<String> remarks) {
    byte[] bytes() {
        WireOutput out = new WireOutput();
        domain.write(out);
        out.number(cases.size());
        for (List<byte[]> calls : cases) {
            out.number(calls.size());
            calls.forEach(out::bytes);
        }
        out.number(supports.size());
        supports.forEach((member, support) -> out.text(member).bytes(support.toByteArray()));
        return out.texts(remarks).toByteArray();
    }

    static SearchResult read(byte[] bytes) {
        WireInput in = new WireInput(bytes);
        Domain domain = Domain.read(in);
        List<List<byte[]>> cases = new ArrayList<>();
        for (int left = in.length(); left > 0; left--) {
            cases.add(
                    IntStream.range(0, in.length()).mapToObj(call -> in.bytes()).toList());
        }
        Map<String, BitSet> supports = new TreeMap<>();
        for (int left = in.length(); left > 0; left--) {
            supports.put(in.text(), BitSet.valueOf(in.bytes()));
        }
        return new SearchResult(domain, cases, supports, in.texts());
    }
}
