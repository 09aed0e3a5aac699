using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;

namespace ThermalBridge.Tests.Page;

/// <summary>The page's server, without a browser. Each request goes to its own port; only headers are foreign.</summary>
[TestClass]
[DoNotParallelize]
public class ServerTests
{
    private static readonly HttpClient Client = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = Tool.Deadline };
    private static UiTool s_tool;

    private static int Port => s_tool.Address.Port;

    [ClassInitialize]
    public static void Start(TestContext _) => s_tool = new UiTool();

    [ClassCleanup]
    public static void Stop() => s_tool.Dispose();

    [TestMethod]
    public void ItListensOnLoopbackOnly()
    {
        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.AreEqual(IPAddress.Loopback, listeners.Single(listener => listener.Port == Port).Address);
    }

    [TestMethod]
    [DataRow("127.0.0.1:PORT", null, 200)]
    [DataRow("localhost:PORT", "http://localhost:PORT", 200)]
    [DataRow("rebound.example:PORT", null, 403)]
    [DataRow("rebound.example:PORT", "http://rebound.example:PORT", 403)]
    [DataRow("127.0.0.1.example:PORT", null, 403)]
    [DataRow("127.0.0.1", null, 403)]
    [DataRow("127.0.0.1:PORT", "http://other.example", 403)]
    [DataRow("127.0.0.1:PORT", "null", 403)]
    public async Task OnlyItsOwnHostAndOriginGetThePage(string host, string origin, int status)
    {
        using HttpResponseMessage response = await Send(HttpMethod.Get, "/", host, origin);

        Assert.AreEqual(status, (int)response.StatusCode);
        Assert.AreEqual(status == 200, (await response.Content.ReadAsStringAsync()).Contains("<title>ThermalBridge"));
        Assert.Contains("frame-ancestors 'none'", response.Headers.GetValues("Content-Security-Policy").Single());
    }

    [TestMethod]
    [DataRow(null)]
    [DataRow("null")]
    [DataRow("http://other.example")]
    [DataRow("http://127.0.0.1:1")]
    [DataRow("http://127.0.0.1:PORT.example")]
    [DataRow("https://127.0.0.1:PORT")]
    public async Task AnotherOriginReachesNeitherTheBoardNorTheRenderer(string origin)
    {
        using ClientWebSocket socket = NewSocket(origin);

        await Assert.ThrowsAsync<WebSocketException>(() => Connect(socket));
        using HttpResponseMessage response = await Send(HttpMethod.Post, "/render", "127.0.0.1:PORT", origin);

        Assert.AreEqual(HttpStatusCode.Forbidden, socket.HttpStatusCode);
        Assert.AreEqual(HttpStatusCode.Forbidden, response.StatusCode);
    }

    [TestMethod]
    [DataRow("GET", "/thermalbridge.dll", 404)]
    [DataRow("GET", "/js/..%2f..%2fthermalbridge.dll", 404)]
    [DataRow("GET", "/link", 400)]
    [DataRow("POST", "/render", 400)]
    public async Task ItServesNothingButThePage(string method, string path, int status)
    {
        using HttpResponseMessage response = await Send(new HttpMethod(method), path, "127.0.0.1:PORT", "http://127.0.0.1:PORT");

        Assert.AreEqual(status, (int)response.StatusCode);
    }

    [TestMethod]
    [DataRow("core", "ok core=vdcmd-256")]
    [DataRow("core\r\nconfig host mavlink", "err syntax")]
    [DataRow("# only a comment", "err syntax")]
    [DataRow("Camera  BRIDGE", "err unsupported 'bridge' and 'ymodem'")]
    [DataRow("send IMG_0001.JPG ymodem", "err unsupported 'bridge' and 'ymodem'")]
    public async Task ALineThatWouldPutTheLinkOutOfStepIsRefused(string line, string reply)
    {
        using ClientWebSocket socket = await ConnectToTheBoard();

        Assert.StartsWith(reply, await Ask(socket, line));
        Assert.AreEqual("ok host=console", await Ask(socket, "config host"));
    }

    [TestMethod]
    public async Task AMessageThatIsNotJsonEndsOnlyItsOwnSocket()
    {
        using ClientWebSocket bad = await ConnectToTheBoard();
        using ClientWebSocket good = await ConnectToTheBoard();

        await bad.SendAsync("{{"u8.ToArray(), WebSocketMessageType.Text, true, CancellationToken.None);

        await Assert.ThrowsAsync<WebSocketException>(() => Receive(bad, "\"reply\""));
        Assert.AreEqual("ok core=vdcmd-256", await Ask(good, "core"));
    }

    [TestMethod]
    [DataRow("serial port COM99 does not exist", "ui", "COM99")]
    [DataRow("the board on COM99 has its own devices", "ui", "COM99", "--core", "tm5x")]
    [DataRow("--core has no 'flir'", "ui", "--core", "flir")]
    [DataRow("--core has no 'flir'", "--core", "flir", "ui")]
    [DataRow("--http-port is 1..65535", "ui", "--http-port", "70000")]
    [DataRow("cannot listen on port PORT", "ui", "--http-port", "PORT")]
    public void ABadOptionIsOneClearLine(string message, params string[] arguments)
    {
        Tool.Result result = Tool.Run("", [.. arguments.Select(WithPort), "--no-browser"]);

        Assert.StartsWith("thermalbridge: " + WithPort(message), result.Errors);
        Assert.DoesNotContain("\n", result.Errors.TrimEnd());
        Assert.AreEqual((1, ""), (result.ExitCode, result.Output));
    }

    private static string WithPort(string text) => text.Replace("PORT", $"{Port}");

    private static async Task<HttpResponseMessage> Send(HttpMethod method, string path, string host, string origin)
    {
        using var request = new HttpRequestMessage(method, new Uri(s_tool.Address, path)) { Headers = { Host = WithPort(host) } };
        if (origin != null)
        {
            request.Headers.Add("Origin", WithPort(origin));
        }

        return await Client.SendAsync(request);
    }

    private static ClientWebSocket NewSocket(string origin)
    {
        var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true, Proxy = null } };
        if (origin != null)
        {
            socket.Options.SetRequestHeader("Origin", WithPort(origin));
        }

        return socket;
    }

    private static Task Connect(ClientWebSocket socket) =>
        socket.ConnectAsync(new Uri($"ws://127.0.0.1:{Port}/link"), CancellationToken.None).WaitAsync(Tool.Deadline);

    private static async Task<ClientWebSocket> ConnectToTheBoard()
    {
        ClientWebSocket socket = NewSocket("http://127.0.0.1:PORT");
        await Connect(socket);
        await Receive(socket, "\"connected\"");
        return socket;
    }

    private static async Task<string> Ask(ClientWebSocket socket, string line)
    {
        byte[] message = JsonSerializer.SerializeToUtf8Bytes(new { type = "ask", id = 1, line });
        await socket.SendAsync(message, WebSocketMessageType.Text, true, CancellationToken.None);
        return JsonElement.Parse(await Receive(socket, "\"reply\"")).GetProperty("final").GetString();
    }

    private static async Task<string> Receive(ClientWebSocket socket, string wanted)
    {
        using var deadline = new CancellationTokenSource(Tool.Deadline);
        byte[] buffer = new byte[65536];
        string text;
        do
        {
            text = Encoding.UTF8.GetString(buffer, 0, (await socket.ReceiveAsync(buffer, deadline.Token)).Count);
        }
        while (!text.Contains(wanted));

        return text;
    }
}
