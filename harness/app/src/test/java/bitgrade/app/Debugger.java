package bitgrade.app;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Runs a program as an IDE's debug button does, with one breakpoint. */
final class Debugger {
    private Debugger() {}

    /** The first argument, which is an array, at each stop in the method. */
    static List<String> stops(String classPath, String main, String type, String method) throws Exception {
        LaunchingConnector connector = Bootstrap.virtualMachineManager().defaultConnector();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("options").setValue("-XX:TieredStopAtLevel=1 -cp \"" + classPath + "\"");
        arguments.get("main").setValue(main);
        VirtualMachine vm = connector.launch(arguments);
        try {
            ClassPrepareRequest loading = vm.eventRequestManager().createClassPrepareRequest();
            loading.addClassFilter(type);
            loading.enable();
            return follow(vm, method);
        } finally {
            vm.process().destroyForcibly();
        }
    }

    private static List<String> follow(VirtualMachine vm, String method) throws Exception {
        List<String> stops = new ArrayList<>();
        while (true) {
            EventSet events =
                    Objects.requireNonNull(vm.eventQueue().remove(TimeUnit.MINUTES.toMillis(5)), "The program hangs");
            for (Event event : events) {
                if (event instanceof ClassPrepareEvent loaded) {
                    vm.eventRequestManager()
                            .createBreakpointRequest(loaded.referenceType()
                                    .methodsByName(method)
                                    .get(0)
                                    .location())
                            .enable();
                } else if (event instanceof BreakpointEvent stop) {
                    ArrayReference array = (ArrayReference)
                            stop.thread().frame(0).getArgumentValues().get(0);
                    stops.add(array.getValues().toString());
                } else if (event instanceof VMDisconnectEvent) {
                    return stops;
                }
            }
            events.resume();
        }
    }
}
