using System;

namespace ThermalBridge.Benchmarks;

internal static class Program
{
    public static void Main()
    {
        // nanoCLR is silent about an unhandled exception, so the script looks for the last line.
        try
        {
#if LOADED_HEAP
            Console.WriteLine("free " + nanoFramework.Runtime.Native.GC.Run(false).ToString());
#elif FOOTPRINT
            Footprint.Run(() => nanoFramework.Runtime.Native.GC.Run(false), () => nanoFramework.Runtime.Native.GC.Run(true));
#else
            Console.WriteLine("Only nanoCLR can show this: run tests/benchmarks.sh.");
#endif
            Console.WriteLine("finished");
        }
        catch (Exception exception)
        {
            Console.WriteLine(exception.ToString());
            throw;
        }
    }
}
