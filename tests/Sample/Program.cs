using System;
using ThermalBridge;

namespace Sample;

public static class Program
{
    public static void Main() => Console.WriteLine(Example.Run(new StandInPort(), new SleepingClock()) == Status.Ok ? "sample passed" : "sample failed");
}
