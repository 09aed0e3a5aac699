using System.Text;
using ThermalBridge.Desktop;
using ThermalBridge.Hardware;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests;

/// <summary>The built program with devices on real serial ports. Its deadlines are in real time, so these run alone.</summary>
[TestClass]
[DoNotParallelize]
public class SerialPortTests
{
    [TestMethod]
    public void APipedLineBecomesTheVendorsBytesOnThePort()
    {
        using var port = new PseudoTerminal();
        var written = new List<byte>();
        port.Serve(() =>
        {
            byte[] bytes = port.Read(20);
            written.AddRange(bytes);
            if (bytes.Length > 0 && written.Count % 9 == 0)
            {
                port.Write(Hex.Parse(written[^4] == 0 ? "F0 05 36 78 02 03 01 B4 FF" : "F0 05 36 78 02 03 64 17 FF"));
            }
        });

        Tool.Result result = Tool.Run("brightness 100\n", "--core", "tm5x:" + port.Path);

        port.Dispose();
        Assert.AreEqual(new Tool.Result(0, "ok brightness=100\r\n", ""), result);
        Expect.Contains("F0 05 36 78 02 00 64 14 FF", Hex.Of([.. written]));
    }

    [TestMethod]
    [DataRow("tm5x", 115200)]
    [DataRow("lgc6122", 115200)]
    [DataRow("astir2", 57600)]
    public void ASilentCoreIsATimeoutThatNamesPortAndBaud(string core, int baudRate)
    {
        using var port = new PseudoTerminal();

        Tool.Result result = Tool.Run("brightness 100\n", "--core", $"{core}:{port.Path}");

        Expect.StartsWith($"err timeout no answer from {core} on {port.Path} at {baudRate} baud; check", result.Output);
        Assert.AreEqual(1, result.ExitCode);
    }

    [TestMethod]
    [DataRow("tm5x")]
    [DataRow("lgc6122")]
    [DataRow("astir2")]
    public void AutoFindsTheCoreOnAPort(string core)
    {
        using var port = new PseudoTerminal();
        SimulatedRig rig = Plug(core, port);

        Tool.Result result = Tool.Run("palette black-hot\nflip h\ncore\n", "--core", "auto:" + port.Path);

        Expect.Contains($"ok palette=black-hot\r\nok flip=h\r\nok core={core}\r\n", result.Output);
        port.Dispose();
        Assert.IsTrue(rig.Core.ShowsBlackHot && rig.Core.SwapsLeftAndRight);
    }

    [TestMethod]
    public void ThePortFollowsABaudChange()
    {
        using var port = new PseudoTerminal();
        Plug("lgc6122", port);
        using Tool tool = Tool.Start("--core", "lgc6122:" + port.Path);

        Assert.AreEqual("ok baud=38400", tool.Ask("set baud 38400"));

        Assert.AreEqual("ok zoom=2.0", tool.Ask("zoom 2"));
        Assert.AreEqual("err unsupported Desktop has no sync pin for this core", tool.Ask("sync 45"));
        Assert.AreEqual(38400, port.BaudRate);
    }

    [TestMethod]
    public void AnUnpluggedAdapterIsATimeoutAndIsTakenUpAgain()
    {
        using var folder = new TemporaryFolder();
        using var first = new PseudoTerminal();
        using var second = new PseudoTerminal();
        string link = folder.PathOf("by-id:0");
        File.CreateSymbolicLink(link, first.Path);
        Plug("tm5x", first);
        using Tool tool = Tool.Start("--core", "tm5x:" + link);
        Assert.AreEqual("ok flip=v", tool.Ask("flip v"));

        File.Delete(link);
        first.Dispose();
        Expect.StartsWith($"err timeout no answer from tm5x on {link} at 115200 baud", tool.Ask("flip h"));
        SimulatedRig rig = Plug("tm5x", second);
        File.CreateSymbolicLink(link, second.Path);

        tool.AwaitLine(line => line == "! core restored");
        second.Dispose();
        Assert.IsTrue(rig.Core.SwapsTopAndBottom && !rig.Core.SwapsLeftAndRight);
    }

    [TestMethod]
    public void TheConsoleAnswersAgainAfterItsAdapterIsReplugged()
    {
        using var adapter = new UsbAdapter();
        using Tool tool = Tool.Start("--console", adapter.Path);
        adapter.Port.AwaitConsole();
        adapter.Port.Write("config interval 600\r\n");
        adapter.Port.ReadUntil(text => text.Contains("ok interval=600\r\n"));

        for (int replug = 0; replug < 2; replug++)
        {
            adapter.Unplug();
            adapter.Plug();

            adapter.Port.AwaitConsole();
            adapter.Port.Write("config interval\r\n");
            string reply = adapter.Port.ReadUntil(text => text.Contains("interval=") && text.EndsWith('\n'));
            Expect.Contains("ok interval=600\r\n", reply);
        }
    }

    [TestMethod]
    public void APortThatIsOnlyListenedToNoticesThatItsAdapterIsGone()
    {
        using var adapter = new UsbAdapter();
        using var port = new SerialAdapter(adapter.Path, 57600);

        adapter.Unplug();

        Assert.AreEqual(0, port.Available);
        Assert.IsFalse(port.IsPluggedIn);
        adapter.Plug();
        Assert.IsTrue(SpinWait.SpinUntil(() => port.Available == 0 && port.IsPluggedIn, Tool.Deadline));
        Assert.AreEqual(57600, adapter.Port.BaudRate);
    }

    [TestMethod]
    public void ADisposedPortStaysClosed()
    {
        using var terminal = new PseudoTerminal();
        var port = new SerialAdapter(terminal.Path, 57600);

        port.Dispose();

        Assert.IsFalse(SpinWait.SpinUntil(() => port.Available > 0 || port.IsPluggedIn, 700));
    }

    [TestMethod]
    public void APortThatCannotBeOpenedSaysWhy()
    {
        using var folder = new TemporaryFolder();
        string path = folder.PathOf("port");
        Expect.StartsWith($"serial port {path} does not exist; this machine has ", FaultOfOpening());

        File.WriteAllText(path, "");
        Expect.StartsWith($"cannot open serial port {path} at 9600 baud: ", FaultOfOpening());

        string FaultOfOpening() => Assert.ThrowsExactly<IOException>(() => new SerialAdapter(path, 9600)).Message;
    }

    [TestMethod]
    public void ACameraGivesPicturesAgainAfterItsAdapterIsReplugged()
    {
        using var folder = new TemporaryFolder();
        using var adapter = new UsbAdapter();
        var clock = new RealTime();
        var uart = new SimulatedUart(clock);
        _ = new SimulatedVc0706(clock, uart);
        Connect(uart, adapter.Port);
        using Tool tool = Tool.Start("--camera", "vc0706:" + adapter.Path, "--storage", folder.Path);
        Expect.StartsWith("ok file=IMG_0001.JPG", tool.Ask("snap"));

        adapter.Unplug();
        tool.AwaitLine(line => line.StartsWith("! camera lost", StringComparison.Ordinal));
        adapter.Plug();
        Connect(uart, adapter.Port);

        tool.AwaitLine(line => line.StartsWith("! camera back", StringComparison.Ordinal));
        Expect.StartsWith("ok file=IMG_0002.JPG", tool.Ask("snap"));
    }

    [TestMethod]
    public void ACameraOnAPortIsRaisedTo115200AndGivesItsPicture()
    {
        using var folder = new TemporaryFolder();
        using var port = new PseudoTerminal();
        var clock = new RealTime();
        var uart = new SimulatedUart(clock);
        var camera = new SimulatedVc0706(clock, uart);
        Connect(uart, port);

        Tool.Result result = Tool.Run("snap\n", "--camera", "vc0706:" + port.Path, "--storage", folder.Path);

        port.Dispose();
        Expect.Contains("ok file=IMG_0001.JPG", result.Output);
        Assert.AreEqual(115200, camera.BaudRate);
        CollectionAssert.AreEqual(camera.Picture[..camera.PictureLength], File.ReadAllBytes(folder.PathOf("IMG_0001.JPG")));
    }

    [TestMethod]
    public void AVendorsToolWorksThroughTheConsolePort()
    {
        using var core = new PseudoTerminal();
        using var console = new PseudoTerminal();
        Plug("lgc6122", core);
        using Tool tool = Tool.Start("--core", "lgc6122:" + core.Path, "--console", console.Path);
        console.AwaitConsole();
        console.Write("bridge\r\n");
        console.ReadUntil(text => text.EndsWith(" baud=115200\r\n", StringComparison.Ordinal));

        console.Write(Hex.Parse("AA 05 01 42 02 01 F5 EB AA"));

        Assert.AreEqual("55 04 42 33 01 CF EB AA", Hex.Of(Encoding.Latin1.GetBytes(console.ReadUntil(text => text.Length >= 8))));
        Thread.Sleep(2000);
        console.Write("+++");
        Expect.StartsWith("! bridge closed\r\n", console.ReadUntil(text => text.Contains('\n')));
    }

    private static SimulatedRig Plug(string core, PseudoTerminal port)
    {
        var rig = new SimulatedRig(new RealTime());
        rig.Attach(core);
        Connect(rig.Uart, port);
        return rig;
    }

    private static void Connect(SimulatedUart uart, PseudoTerminal port)
    {
        byte[] reply = new byte[4096];
        port.Serve(() =>
        {
            byte[] request = port.Read(1);
            if (request.Length > 0)
            {
                uart.BaudRate = port.BaudRate == 0 ? 230400 : port.BaudRate;
                uart.Write(request, 0, request.Length);
            }

            port.Write(reply[..uart.Read(reply, 0, reply.Length)]);
        });
    }
}
