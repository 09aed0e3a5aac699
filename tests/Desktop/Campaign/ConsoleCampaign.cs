using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using ThermalBridge.App.Payload;

namespace ThermalBridge.Tests.Campaign;

[TestClass]
public partial class ConsoleCampaign
{
    // Left out are the words that take the line away from the console: bridge, echo, ymodem, host and host-baud.
    private static readonly string[] Commands = ("help caps info status core camera palette zoom brightness contrast detail denoise flip ffc autoffc temp spot range "
        + "reticle save defaults sync snap files send rm bind press config cancel list get set do trace raw selftest").Split(' ');

    private static readonly string[] Values = ("on off next prev in out up down h v hv none auto keep short long hold send confirm save pulse trigger external adaptive output "
        + "black-hot vc0706 IMG_0001.JPG ../x \" \"\" \"a b\" # 0 1 2 3 4 8 16 45 100 255 256 -1 2.5 2,5 0x 0xFF 1e9 2147483647 2147483648 -2147483648 F0 AA00 0011223344556677").Split(' ');

    [TestMethod]
    public void AnyBytesCutAnywhereGetOneFinalLineForEachLine()
    {
        Gen<byte> anyByte = Gen.Frequency<byte>((6, Gen.Byte), (1, Gen.OneOfConst<byte>(10, 13, 32, 34, 35, 8, 0xEF, 0xBB, 0xBF, 0xC2, 0xA0)));
        Campaign.Check(Gen.Select(anyByte.Array[0, 900], Gen.Int[1, 300].Array[1, 8], Campaign.StartMs), 600, given =>
        {
            (byte[] bytes, int[] pieces, int startMs) = given;
            var bench = new Bench("lgc6122", false, startMs);
            bench.Host.Uart.BaudRate = bench.Host.BaudRate = 921600;
            bench.Board.Defaults += "\nhost-baud 921600";

            Campaign.Trickle(bench, [.. bytes, 10], pieces);
            bench.RunFor(1000);

            Assert.AreEqual(CountCommands(bytes), bench.Host.FinalCount);
            while (bench.Host.FinalCount > 0)
            {
                Assert.MatchesRegex(FinalLine(), bench.Host.TakeFinal());
            }

            Campaign.AssertNoException(bench);
            bench.Check("zoom 2", "ok zoom=2.0");
        });
    }

    [TestMethod]
    public void AnyRunOfPlausibleCommandsGetsOneFinalLineEach()
    {
        Gen<int[]> line = Gen.Int[0, 9999].Array[1, 8];
        Campaign.Check(Gen.Select(Campaign.CoreName, line.Array[40], Campaign.StartMs), 300, given =>
        {
            (string core, int[][] lines, int startMs) = given;
            var bench = new Bench(core, true, startMs);
            bench.IsScripted = true;
            foreach (int[] picks in lines)
            {
                string text = Compose(picks, bench.Bridge.Payload);
                string reply = bench.Ask(text);
                Assert.MatchesRegex(FinalLine(), reply, text);
                Assert.DoesNotContain("unexpected fault", reply, text);
                Assert.DoesNotContain("%", reply, text);
                bench.Host.Data.Clear();
            }

            Campaign.AssertNoException(bench);
            bench.Check("trace off", "ok trace=off");
        });
    }

    [GeneratedRegex("""^(ok( [a-z0-9-]+=([!#-~]+|"([ !#-\[\]-~]|\\.)*"))*|err (syntax|unknown|range|unsupported|confirm|busy|timeout|corrupt|device|storage|cancelled) [ -~]+)$""")]
    private static partial Regex FinalLine();

    private static string Compose(int[] picks, PayloadParts payload)
    {
        static string Row(CommandTable table, int pick) => table == null ? "x" : table.Name(pick % table.RowCount);

        string verb = new[] { "get", "set", "do" }[picks[0] % 3];
        string key = Row(payload.Config.Table, picks[^1] % payload.Config.Count);
        string start = (picks[0] / 3 % 8) switch
        {
            0 or 1 => $"{verb} {Row(payload.Core.Device?.Commands, picks[^1])}",
            2 => $"camera {verb} {Row(payload.Camera.Device?.Commands, picks[^1])}",
            3 when !key.StartsWith("host", StringComparison.Ordinal) && key != "interval" => "config " + key,
            _ => Commands[picks[^1] % Commands.Length],
        };
        int count = picks[0] / 24 % 3 == 0 ? picks.Length - 1 : picks[0] / 72 % 3;
        return string.Join(' ', [start, .. picks.Skip(1).Take(count).Select(pick => pick % 9 == 0 ? Commands[pick / 9 % Commands.Length] : Values[pick / 9 % Values.Length])]);
    }

    /// <summary>The console's rules for lines, written a second time.</summary>
    private static int CountCommands(byte[] bytes) => Encoding.Latin1.GetString(bytes).Split('\r', '\n').Count(typed =>
    {
        string line = "";
        foreach (char character in typed)
        {
            if (character is '\b' or '\x7F')
            {
                line = line == "" ? "" : line[..^1];
            }
            else if (line != "" || character is >= ' ' and not '\xFF')
            {
                line = line + character == "\xEF\xBB\xBF" ? "" : line + character;
            }

            if (line.Length > 256)
            {
                return true;
            }
        }

        return line.Replace("\xC2\xA0", " ").TrimStart(' ', '\t') is not ("" or ['#', ..]);
    });
}
