package bitgrade.harness.sandbox.walls;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BubblewrapTest {
    @ParameterizedTest
    @CsvSource({
        "bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted,false,true",
        "bwrap: setting up uid map: Permission denied,true,true",
        "bwrap: setting up uid map: Permission denied,false,false",
        "bwrap: No permissions to create new namespace,true,false"
    })
    void namesAppArmorAndTheCureWhereItIsTheCause(String failure, boolean hasSwitch, boolean named) {
        String notice = Bubblewrap.explain(failure, hasSwitch);
        assertThat(notice).contains(failure);
        assertThat(notice.contains("AppArmor") && notice.contains("bwrap-userns-restrict"))
                .isEqualTo(named);
    }
}
