using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Cores;

/// <summary>What must hold for every row of every vendor's table, as the console reaches it.</summary>
[TestClass]
public class VendorTableTests
{
    [TestMethod]
    public void EveryGuardedOrForeignOrOutOfRangeCommandIsRefusedInSilence()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            var bench = new Bench(core);
            bench.CheckStart("info", "ok ");

            // Only a core's answer shows whether it has some rows.
            bench.CheckStart("caps", "ok");
            CommandTable table = bench.Bridge.Payload.Core.Device.Commands;
            for (int row = 0; row < table.RowCount; row++)
            {
                string line = (table.Has(row, Traits.Do) ? "do " : table.Has(row, Traits.Set) ? "set " : "get ") + table.Name(row);
                if (table.Has(row, Traits.Unsupported))
                {
                    Expect.StartsWith("err unsupported", bench.AskSilently(line));
                    continue;
                }

                if (table.Has(row, Traits.Confirm))
                {
                    Expect.StartsWith("err confirm", bench.AskSilently(line + ArgumentsOf(table, row, false)));
                }

                if (table.Has(row, Traits.Set | Traits.Do) && table.ArgumentCount(row) > 0 && table.Kind(table.FirstArgument(row)) < ArgumentKind.Text)
                {
                    Expect.StartsWith("err range", bench.AskSilently(line + ArgumentsOf(table, row, true) + (table.Has(row, Traits.Confirm) ? " confirm" : "")));
                }
            }
        }
    }

    [TestMethod]
    public void EveryReadingWorksAndChangesNothing()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            var bench = new Bench(core);
            bench.RunFor(1000);
            int hash = bench.Core.SettingsHash;
            bench.CheckStart("list", "ok commands=");
            string list = bench.Host.Details;
            CommandTable table = bench.Bridge.Payload.Core.Device.Commands;
            for (int row = 0; row < table.RowCount; row++)
            {
                bool isListed = list.IndexOf(" " + table.Name(row) + " ") >= 0 || list.IndexOf(" " + table.Name(row) + ":") >= 0;
                Expect.That(isListed || table.Has(row, Traits.Unsupported), core + " lists " + table.Name(row));
                if (table.Has(row, Traits.Get) && !table.Has(row, Traits.Unsupported) && table.ArgumentCount(row, Traits.Get) == 0)
                {
                    string reply = bench.Ask("get " + table.Name(row));
                    Expect.That(reply.IndexOf("ok") == 0, core + " " + table.Name(row) + ": " + reply);
                }
            }

            Assert.AreEqual(hash, bench.Core.SettingsHash, core);
            Assert.AreEqual(0, bench.Core.FlashWrites + bench.Core.Violations, core);
        }
    }

    private static string ArgumentsOf(CommandTable table, int row, bool isFirstTooLarge)
    {
        string text = "";
        for (int index = 0; index < table.ArgumentCount(row); index++)
        {
            int argument = table.FirstArgument(row) + index;
            long value = index == 0 && isFirstTooLarge ? table.Maximum(argument) + 1L : table.Minimum(argument);
            text += " " + (table.Kind(argument) == ArgumentKind.Bytes ? new string('0', (int)value * 2) : value.ToString());
        }

        return text;
    }
}
